// A sender connects to the path of its stream. A viewer connects to "/", and sends the path of each stream it wants.
import { type WebSocket, WebSocketServer } from 'ws';

const viewersByPath = new Map<string, Set<WebSocket>>();

new WebSocketServer({ host: '127.0.0.1', port: Number(process.argv[2]) }).on('connection', (socket, { url = '/' }) => {
  if (url === '/') {
    socket.on('message', (path) => viewersByPath.get(String(path))?.add(socket));
    socket.on('close', () => {
      for (const viewers of viewersByPath.values()) viewers.delete(socket);
    });
    return;
  }
  const viewers = new Set<WebSocket>();
  viewersByPath.set(url, viewers);
  socket.on('message', (message) => {
    for (const viewer of viewers) viewer.send(message);
  });
});
