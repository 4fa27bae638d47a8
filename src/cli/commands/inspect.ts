export async function inspect(_file: string | undefined, _options: object): Promise<void> {}
