package org.jackpine.testing;

/** Makes NetCDF files from their text form with the format's own library, and reads them as a layer named v. */
public record NetCdf(Folder folder) {
    /** Two rows of two cells, in degrees. */
    public static final String SQUARE =
            "double lat(lat); lat:units = \"degrees_north\"; double lon(lon); lon:units = \"degrees_east\";";

    /** Writes v.nc. Single quotes stand for double ones. */
    public NetCdf write(String kind, String text) {
        folder.write("v.cdl", "netcdf v {\n" + text.replace('\'', '"').replace(";", ";\n") + "\n}\n");
        new Gdal(folder).run("ncgen -k " + kind + " -o v.nc v.cdl");
        return this;
    }

    public Call patches(String keys, String landscape, int start) {
        return folder.call(
                "patches",
                folder.write(
                        "l.yaml",
                        "format: 1\nstart: " + start + "\nyears: 1\nlandscape: {layers: {v: {file: v.nc"
                                + (keys.isEmpty() ? "" : ", " + keys)
                                + "}}, habitat: v > -1e30, neighbourhood: 2 cells, capacity: 1"
                                + (landscape.isEmpty() ? "" : ", " + landscape) + "}\n"));
    }

    public Call patches() {
        return patches("", "", 2001);
    }
}
