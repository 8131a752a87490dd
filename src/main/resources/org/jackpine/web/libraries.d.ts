// The libraries that the pages load as plain scripts. Leaflet's types come from @types/leaflet.
declare const echarts: any;
