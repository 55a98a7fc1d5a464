import { boundsOf } from "./bounds.ts";
import { at, type Vertex } from "./graph.ts";

const leafSize = 6;

/** Two cells act on each other as wholes when they are this many times further apart than they are large. */
const farEnough = 1.4;

/** A vertex, or a cell of them that acts from its centre of mass. */
type Charge = Pick<Vertex, "x" | "y" | "mass" | "forceX" | "forceY">;

/** A k-d tree. Its force is what each unit of mass within it feels from distant cells. */
class Cell implements Charge {
  x = 0;
  y = 0;
  mass = 0;
  forceX = 0;
  forceY = 0;
  readonly radius: number;
  readonly members: readonly Vertex[];
  readonly halves: readonly [Cell, Cell] | undefined;

  constructor(members: readonly Vertex[]) {
    for (const { x, y, mass } of members) {
      this.x += x * mass;
      this.y += y * mass;
      this.mass += mass;
    }
    this.x /= this.mass;
    this.y /= this.mass;
    this.members = members;
    const { width, height } = boundsOf(members);
    this.radius = Math.sqrt(width * width + height * height) / 2;
    this.halves = members.length > leafSize ? this.#halve(width > height) : undefined;
  }

  #halve(isWide: boolean): [Cell, Cell] {
    const low: Vertex[] = [];
    const high: Vertex[] = [];
    for (const member of this.members)
      ((isWide ? member.x < this.x : member.y < this.y) ? low : high).push(member);
    if (low.length > 0 && high.length > 0) return [new Cell(low), new Cell(high)];
    const middle = this.members.length >> 1;
    return [new Cell(this.members.slice(0, middle)), new Cell(this.members.slice(middle))];
  }
}

/**
 * Sets each vertex's force to the push of all others on one unit of its mass, by the inverse square of
 * their distance. Distant groups meet as wholes, which makes it near linear.
 */
export function repel(vertices: readonly Vertex[]): void {
  for (const vertex of vertices) vertex.forceX = vertex.forceY = 0;
  const root = new Cell(vertices);
  repelWithin(root);
  handDown(root, 0, 0);
}

function repelWithin({ halves, members }: Cell): void {
  if (halves) {
    repelWithin(halves[0]);
    repelWithin(halves[1]);
    repelBetween(halves[0], halves[1]);
    return;
  }
  for (let first = 1; first < members.length; first++) {
    for (let second = 0; second < first; second++) push(at(members, first), at(members, second));
  }
}

function repelBetween(a: Cell, b: Cell): void {
  if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 >= (farEnough * (a.radius + b.radius)) ** 2) {
    push(a, b);
  } else if (a.halves && (a.radius >= b.radius || !b.halves)) {
    repelBetween(a.halves[0], b);
    repelBetween(a.halves[1], b);
  } else if (b.halves) {
    repelBetween(a, b.halves[0]);
    repelBetween(a, b.halves[1]);
  } else {
    for (const first of a.members) for (const second of b.members) push(first, second);
  }
}

function push(a: Charge, b: Charge): void {
  const across = a.x - b.x;
  const down = a.y - b.y;
  const squared = across * across + down * down + 1e-9;
  const strength = 1 / (squared * Math.sqrt(squared));
  a.forceX += across * strength * b.mass;
  a.forceY += down * strength * b.mass;
  b.forceX -= across * strength * a.mass;
  b.forceY -= down * strength * a.mass;
}

function handDown(cell: Cell, inheritedX: number, inheritedY: number): void {
  const forceX = inheritedX + cell.forceX;
  const forceY = inheritedY + cell.forceY;
  if (cell.halves) {
    for (const half of cell.halves) handDown(half, forceX, forceY);
    return;
  }
  for (const member of cell.members) {
    member.forceX += forceX;
    member.forceY += forceY;
  }
}
