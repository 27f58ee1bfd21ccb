export function remedy(root: string): string;
