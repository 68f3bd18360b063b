// What the build puts beside the command.
import { fileURLToPath } from 'node:url';

export const CONSOLE_FOLDER: string = fileURLToPath(new URL('console', import.meta.url));
export const DEMO_FOOTAGE: string = fileURLToPath(new URL('footage/desktop-270p.mp4', import.meta.url));
