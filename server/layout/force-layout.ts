import { centroidOf, magnify } from "./bounds.ts";
import { type Point, Vertex } from "./graph.ts";
import { relax, roundsFor, scatter } from "./relax.ts";
import { spacingOf } from "./spacing.ts";

/** In rooms: how far apart the closer nodes end up. */
const goodSpacing = 1.2;

/**
 * Draws a connected graph by springs and charges, on several levels as in Yifan Hu's method: clusters
 * are placed first and their members after, which untangles what single nodes never would.
 * `share` is this graph's part of all the nodes being laid out, and so of the time.
 */
export function forceLayout(component: readonly Vertex[], share: number): void {
  layOutLevel(component, share);
  if (component.length === 1) return;
  turnLengthwise(component);
  magnify(component, goodSpacing / spacingOf(component, 0.3));
}

function layOutLevel(vertices: readonly Vertex[], share: number): void {
  if (vertices.length === 1) return;
  const clusters = clustersOf(vertices);
  layOutLevel([...clusters.keys()], share);

  let turn = 0;
  for (const [cluster, members] of clusters) {
    let massWithin = 0;
    for (const member of members) {
      massWithin += member.mass;
      member.moveTo(scatter(cluster, 0.3 * Math.sqrt(massWithin), turn++));
    }
  }
  const meanMass = vertices.reduce((sum, { mass }) => sum + mass, 0) / vertices.length;
  relax(vertices, {
    linkLength: 1,
    firstStep: Math.sqrt(meanMass),
    rounds: roundsFor(vertices.length / share),
  });
}

/** A graph of at most half the size, with the members of each of its vertices. */
function clustersOf(vertices: readonly Vertex[]): Map<Vertex, Vertex[]> {
  const members = new Map<Vertex, Vertex[]>();
  const clusterOf = new Map<Vertex, Vertex>();
  const join = (vertex: Vertex, cluster: Vertex): void => {
    clusterOf.set(vertex, cluster);
    members.get(cluster)?.push(vertex);
    cluster.mass += vertex.mass;
  };

  // Neighbours pair off, those with the least choice first; whoever is left joins a pair.
  for (const vertex of vertices.toSorted((a, b) => a.neighbours.length - b.neighbours.length)) {
    if (clusterOf.has(vertex)) continue;
    const partner = lightest(vertex.neighbours.filter((neighbour) => !clusterOf.has(neighbour)));
    if (!partner) continue;
    const cluster = new Vertex();
    cluster.mass = 0;
    members.set(cluster, []);
    join(partner, cluster);
    join(vertex, cluster);
  }
  for (const vertex of vertices) {
    if (clusterOf.has(vertex)) continue;
    const cluster = lightest(vertex.neighbours.flatMap((neighbour) => clusterOf.get(neighbour) ?? []));
    if (cluster) join(vertex, cluster);
  }

  for (const [vertex, cluster] of clusterOf) {
    for (const neighbour of vertex.neighbours) {
      const other = clusterOf.get(neighbour);
      if (other && other !== cluster) cluster.neighbours.push(other);
    }
  }
  return members;
}

function lightest(vertices: readonly Vertex[]): Vertex | undefined {
  return vertices.reduce((best, vertex) => (best && best.mass <= vertex.mass ? best : vertex), vertices[0]);
}

/** Windows are wide, so the drawing's principal axis is turned to lie level. */
function turnLengthwise(points: readonly Point[]): void {
  const centre = centroidOf(points);
  let [excess, covariance] = [0, 0];
  for (const { x, y } of points) {
    excess += (x - centre.x) ** 2 - (y - centre.y) ** 2;
    covariance += (x - centre.x) * (y - centre.y);
  }
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const point of points)
    [point.x, point.y] = [point.x * cos + point.y * sin, point.y * cos - point.x * sin];
}
