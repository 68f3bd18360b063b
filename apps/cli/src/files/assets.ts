// The build puts these folders beside the bundled command.
import { fileURLToPath } from 'node:url';

export const CONSOLE_FOLDER: string = fileURLToPath(new URL('console', import.meta.url));
export const FOOTAGE_FOLDER: string = fileURLToPath(new URL('footage', import.meta.url));
