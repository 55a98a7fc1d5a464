import { elementRoom } from "../../shared/model/geometry.ts";
import { boundsOf, magnify, windowSize } from "./bounds.ts";
import { effortFor } from "./effort.ts";
import { at, type Point, Vertex } from "./graph.ts";
import { relax, roundsFor, scatter } from "./relax.ts";
import { sampleOf, spacingOf } from "./spacing.ts";

/** In rooms: the distance to a typical node's nearest neighbour, in a small drawing and in a sprawling one. */
const spacing = { airy: 1.5, tight: 0.8 };

/** A drawing is tightened until it takes no more than this many rooms for each node. */
const goodRoomsEach = 5;

/**
 * Draws a connected graph by springs and charges, on several levels as in Yifan Hu's method: clusters
 * are placed first and their members after, which untangles what single nodes never would.
 * `share` is this graph's part of all the nodes being laid out, and so of the time.
 */
export function forceLayout(component: readonly Vertex[], share: number): void {
  layOutLevel(component, share, effortFor(component.length / share));
  if (component.length === 1) return;
  turnToFit(component);
  for (const vertex of component) vertex.x *= elementRoom.width / elementRoom.height;

  const { width, height } = boundsOf(component);
  const goodArea = goodRoomsEach * component.length * elementRoom.width * elementRoom.height;
  const unit = 1 / spacingOf(component);
  const compact = Math.sqrt(goodArea / (width * height));
  magnify(component, Math.max(spacing.tight * unit, Math.min(spacing.airy * unit, compact)));
}

function layOutLevel(vertices: readonly Vertex[], share: number, effort: number): void {
  if (vertices.length === 1) return;
  const clusters = clustersOf(vertices);
  layOutLevel([...clusters.keys()], share, effort);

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
    rounds: Math.round(effort * roundsFor(vertices.length / share)),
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

/** Turns a drawing to the angle at which a window shows it largest, and then flattest. */
function turnToFit(points: readonly Point[]): void {
  const angles = Array.from({ length: 36 }, (_, step) => (step * Math.PI) / 36);
  const sample = sampleOf(points);
  const sizes = angles.map((angle) => {
    const { width, height } = boundsOf(sample.map((point) => turned(point, angle)));
    return Math.max(width / windowSize.width, height / windowSize.height) + height / windowSize.height;
  });
  const best = at(angles, sizes.indexOf(Math.min(...sizes)));
  for (const point of points) Object.assign(point, turned(point, best));
}

function turned({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}
