// The libraries that the pages load as plain scripts. Leaflet's types come from @types/leaflet.
declare const echarts: any;
declare const JSZip: any;
declare const ace: any;

/** A row of a table, by its columns. */
type Row = Record<string, any>;
