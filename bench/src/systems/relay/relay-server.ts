import { WebSocketServer } from 'ws';

const viewers = new Map();

new WebSocketServer({ host: '127.0.0.1', port: Number(process.argv[2]) }).on('connection', (socket, { url }) => {
  const screen = url.slice(1);
  if (screen) {
    const own = new Set();
    viewers.set(screen, own);
    socket.on('message', (message) => {
      for (const viewer of own) viewer.send(message);
    });
  } else {
    socket.on('message', (ids) => {
      const watched = String(ids)
        .split(',')
        .map((id) => viewers.get(id));
      for (const each of watched) each.add(socket);
      socket.on('close', () => {
        for (const each of watched) each.delete(socket);
      });
    });
  }
});
