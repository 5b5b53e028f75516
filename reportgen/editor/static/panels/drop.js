export const acceptDrops = () => {};
export const importButton = () => null;
