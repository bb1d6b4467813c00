/** A number is already rounded for its column, and null is not known. */
export type Cell = string | number | null;

export interface Column {
  name: string;
  numeric?: boolean;
  places?: number;
}

/** A bar for each row, named by its first cell, stacking these columns from the least severe. */
export interface Chart {
  title: string;
  columns: number[];
  over_time?: boolean;
}

export interface Table {
  title: string;
  columns: Column[];
  rows: Cell[][];
  chart?: Chart;
  /** The last row sums up the rest. */
  total?: boolean;
}

export interface Part {
  title: string;
  summary: string;
  tables: Table[];
}

export interface Section {
  id: string;
  title: string;
  summary: string;
  figures?: { label: string; value: string }[];
  tables?: Table[];
  parts?: Part[];
  method: string;
  left_out: string;
}

/** GET /report. Every time in it is already written in agency time. */
export interface PeriodReport {
  title: string;
  about: string;
  from: string;
  to: string;
  drill: boolean;
  sections: Section[];
}
