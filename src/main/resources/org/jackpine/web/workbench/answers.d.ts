// What the server answers with. Each type follows the Java record of its name.

type View = import("../preact.js").View;
type Gesture = import("../preact.js").Gesture;

interface Field {
  path: string[];
  about: { label: string; help: string; unit: string; usual: string; required: boolean; displaced: boolean };
  control: { kind: string; of: string; choices: string[]; entry: string; otherWay: string };
  value: { given: boolean; texts: string[]; origin: string; place: string; resettable: boolean; unfollowed: string[] };
  children: Field[];
}

interface Fault {
  plan: string;
  message: string;
  place: string;
}

interface PlanSummary {
  name: string;
  title: string;
  description: string;
  differences: { path: string[]; label: string; model: string; plan: string }[];
}

interface ModelView {
  text: string;
  version: string;
  plan: string;
  fault: Fault[];
  fields: Field[];
  plans: PlanSummary[];
  stages: { names: string[]; within: string[] };
  undo: string;
  redo: string;
  remarks: string[];
}

interface Slider {
  name: string;
  value: number;
  low: number;
  high: number;
  step: number;
  isSwitch: boolean;
  isDrawn: boolean;
}

interface Cycle {
  stages: string[];
  within: string[];
  lambda?: number;
  notes: string[];
  fecundity?: number[][];
  survival?: number[][];
}

/** What the engine finds in a plan. */
interface Findings {
  /** The notes that must go wherever its results do. */
  labels?: string[];
  fault?: Fault;
  others: Fault[];
  warnings: string[];
  sliders?: Slider[];
  patches?: string[];
  drawn?: string[];
  cycle?: Cycle;
}

interface Outlook {
  years: number[][];
  risk: number;
  riskOf: string;
  caveats: string[];
  notes: string[];
  replicates: number;
  whole: boolean;
  parameters: Record<string, number>;
}

interface Drawing {
  layer: string;
  closed: boolean;
  points: number[][];
  inDegrees: boolean;
}

interface Raster {
  picture: string;
  bounds: number[];
  extent: number[];
  shading: { name: string; least: number; most: number; classes: number[]; colours: string[] };
  names: string[];
  inDegrees: boolean;
  metresPerUnit: number;
}

interface Start {
  file: string;
  kind: string;
  title: string;
}

interface JobField {
  name: string;
  kind: string;
  label: string;
  help: string;
  usual: string;
  choices: { value: string; label: string; help: string }[];
  only: string[];
  folded: boolean;
}

interface JobOffer {
  job: string;
  question: string;
  action: string;
  help: string;
  fields: JobField[];
}

interface Folder {
  name: string;
  path: string;
  settings: { opened: string; tiles: string };
  files: string[];
  isCut: boolean;
  starts: Start[];
  templates: { name: string; description: string; folder: string }[];
  offers: JobOffer[];
}

type JobForm = Record<string, string>;

interface JobStatus {
  state: string;
  form: JobForm;
  progress: string;
  output: string;
  warnings: string[];
  made: string;
}

interface Result {
  name: string;
  job: string;
  input: string;
  form: JobForm;
  command: string;
  output: string;
  time: number;
  files: string[];
  changed: string[];
}

interface Rate {
  fit: string;
  column: string;
  name: string;
  parameter: string;
  group: string;
  estimate: number;
  low: number;
  high: number;
  unit: string;
  needsPeriods: boolean;
}

interface FitOffer {
  rates: Rate[];
  rivals: Record<string, Rate[]>;
  isUsed: boolean;
}
