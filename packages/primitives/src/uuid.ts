/** `crypto.randomUUID` is missing from pages that are not served over TLS. */
export function randomUuid(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, index: number) => {
    const random = digits[index] ?? 0;
    return (kind === 'x' ? random % 16 : 8 + (random % 4)).toString(16);
  });
}
