/** What one instance of a pass draws in place of a quad. Its vertex shader places each vertex by its number. */
export type Mesh =
  | { readonly kind: 'grid'; readonly columns: number; readonly rows: number }
  | { readonly kind: 'triangles'; readonly count: number };

interface MeshKeys {
  readonly grid?: readonly number[] | undefined;
  readonly triangles?: number | undefined;
}

export function meshOf({ grid: [columns, rows] = [], triangles }: MeshKeys): Mesh | undefined {
  if (columns && rows) return { kind: 'grid', columns, rows };
  return triangles ? { kind: 'triangles', count: triangles } : undefined;
}

/** A grid is one strip, in which each row repeats its first and last vertex. shaders/lib/grid-point.glsl reads it. */
export function verticesOf(mesh: Mesh): number {
  return mesh.kind === 'grid' ? mesh.rows * (2 * mesh.columns + 4) : 3 * mesh.count;
}
