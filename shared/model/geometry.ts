export interface Position {
  readonly x: number;
  readonly y: number;
}

/** The side of an icon, in map units: pixels at 100%. */
export const iconSize = 48;

/** The room that an element needs, with its name and usage below the icon. */
export const elementRoom = { width: 120, height: 100 } as const;

export const gridStep = 20;
