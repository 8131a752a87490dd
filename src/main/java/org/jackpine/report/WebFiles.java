package org.jackpine.report;

import java.net.URI;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jackpine.io.TextFile;

/** The browser code, which the report and the workbench share. */
public final class WebFiles {
    private static final String JARS = "/META-INF/resources/webjars/";
    private static final Map<String, String> LIBRARIES = Map.of(
            "echarts.js",
            "echarts/5.3.1/dist/echarts.min.js",
            "jszip.js",
            "jszip/3.10.1/dist/jszip.min.js",
            "leaflet.js",
            "leaflet/1.9.4/dist/leaflet.js",
            "leaflet.css",
            "leaflet/1.9.4/dist/leaflet.css",
            "ace.js",
            "ace/1.23.4/src-min-noconflict/ace.js",
            "ace-yaml.js",
            "ace/1.23.4/src-min-noconflict/mode-yaml.js",
            "ace-search.js",
            "ace/1.23.4/src-min-noconflict/ext-searchbox.js");
    private static final Map<String, String> MODULES =
            Map.of("preact.js", "/META-INF/resources/_static/htm/3.1.1/preact/standalone.module.js");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"([^\"]+)\";$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:const|function) (\\w+))");

    private WebFiles() {}

    /** One of our files by its path, or a library by its name. */
    public static Optional<String> find(String path) {
        String resource = LIBRARIES.containsKey(path)
                ? JARS + LIBRARIES.get(path)
                : MODULES.getOrDefault(path, "/org/jackpine/web/" + path);
        return path.matches("[-a-z]+(/[-a-z]+){0,2}\\.(js|css|html|yaml)")
                        && WebFiles.class.getResource(resource) != null
                ? Optional.of(TextFile.resource(resource).replaceAll("//# sourceMappingURL=.*", ""))
                : Optional.empty();
    }

    static String text(String path) {
        return find(path).orElseThrow();
    }

    /** Some modules and all that they import as one script, since a report is one file. No two modules may export one name. */
    static String linked(String... paths) {
        StringBuilder script = new StringBuilder();
        Set<String> done = new HashSet<>();
        Arrays.stream(paths).forEach(path -> link(path, done, script));
        return script.toString();
    }

    private static void link(String path, Set<String> done, StringBuilder script) {
        if (done.add(path)) {
            String source = text(path);
            IMPORT.matcher(source)
                    .results()
                    .forEach(found ->
                            link(URI.create(path).resolve(found.group(1)).getPath(), done, script));
            String names = EXPORT.matcher(source)
                    .results()
                    .map(found -> found.group(2))
                    .collect(Collectors.joining(", ", "{", "}"));
            script.append("const " + names + " = (() => {\n\"use strict\";\n"
                    + EXPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll("$1") + "return " + names
                    + ";\n})();\n");
        }
    }
}
