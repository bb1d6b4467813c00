export function byId<T extends { id: string }>(list: T[], id: string | null | undefined): T | undefined {
  return list.find((each) => each.id === id);
}

export function patch<T extends { id: string }>(list: T[], id: string, fields: Partial<T>): void {
  Object.assign(byId(list, id) ?? {}, fields);
}

export function addOnce<T extends { id: string }>(list: T[], entity: T): T {
  const existing = byId(list, entity.id);
  if (!existing) list.push(entity);
  return existing ?? entity;
}
