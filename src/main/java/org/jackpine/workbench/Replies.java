package org.jackpine.workbench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Sends the answer to one request, with the headers that keep a page to its own business. */
record Replies(HttpExchange exchange, String policy) {
    /** A report, like any page in the folder, gets an origin of its own, and so cannot give commands. */
    private static final String REPORT =
            "sandbox allow-scripts allow-downloads; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    private static final JsonSerializer<Double> FINITE =
            (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    private static final Gson JSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, FINITE)
            .registerTypeAdapter(double.class, FINITE)
            .create();

    void json(Object answer) throws IOException {
        text(200, "application/json", JSON.toJson(answer));
    }

    void text(int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        begin(status, type + "; charset=utf-8", policy, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    void report(Path page) throws IOException {
        begin(200, "text/html; charset=utf-8", REPORT, 0);
        Files.copy(page, exchange.getResponseBody());
    }

    /** A file to be saved, and never shown. */
    void download(Path file) throws IOException {
        exchange.getResponseHeaders().set("Content-Disposition", "attachment");
        begin(200, "application/octet-stream", REPORT, 0);
        Files.copy(file, exchange.getResponseBody());
    }

    void archive(List<Path> files) throws IOException {
        exchange.getResponseHeaders().set("Content-Disposition", "attachment");
        begin(200, "application/zip", REPORT, 0);
        try (ZipOutputStream zip = new ZipOutputStream(exchange.getResponseBody())) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                Files.copy(file, zip);
            }
        }
    }

    /** Another site is told the page's origin, as OpenStreetMap asks, and never the key in its address. */
    private void begin(int status, String type, String contentPolicy, long length) throws IOException {
        Map.of(
                        "Content-Type", type,
                        "Content-Security-Policy", contentPolicy,
                        "X-Content-Type-Options", "nosniff",
                        "Referrer-Policy", "strict-origin",
                        "Cache-Control", "no-store")
                .forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(status, length);
    }
}
