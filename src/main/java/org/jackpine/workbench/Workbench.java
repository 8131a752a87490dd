package org.jackpine.workbench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jackpine.io.InputException;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.report.Results;
import org.jackpine.report.WebFiles;
import org.jspecify.annotations.Nullable;

/** The server. It listens on loopback alone, and answers only its own page, which it knows by the key in the address. */
public final class Workbench implements AutoCloseable {
    private static final String OWN_PAGE =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob: https://tile.openstreetmap.org; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";
    /** A report, like any page in the folder, gets an origin of its own, and so cannot give commands. */
    private static final String REPORT =
            "sandbox allow-scripts allow-downloads; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob: https://tile.openstreetmap.org";

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");
    private static final Gson JSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>)
                    (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE)
            .registerTypeAdapter(double.class, (JsonSerializer<Double>)
                    (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE)
            .create();

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(8);
    private final Workspace workspace;
    private final Jobs jobs;
    private final Requests requests;
    private final String key;

    /** Opens on a folder, and on a file of it if one is named.  */
    public Workbench(Path folder, String file) throws IOException {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        this.key = HexFormat.of().formatHex(secret);
        this.workspace = new Workspace(folder);
        this.jobs = new Jobs(workspace);
        this.requests = new Requests(workspace, jobs, file);
        // Small answers otherwise wait 40 ms for the last packet's receipt.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + key + "/";
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                serve(exchange, admitted(exchange));
            } catch (Refusal refusal) {
                fail(exchange, refusal.status(), refusal.getMessage());
            } catch (InputException | JsonParseException e) {
                fail(exchange, 400, workspace.shortened(String.valueOf(e.getMessage())));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                fail(exchange, 500, "That could not be done: " + e);
            }
        }
    }

    /** Gives the path after the key. Another host's name shows a rebound address, and another origin another site's page. */
    private String admitted(HttpExchange exchange) {
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        String[] parts = String.valueOf(exchange.getRequestURI().getPath()).split("/", 3);
        if (!host.matches("(127\\.0\\.0\\.1|localhost):" + server.getAddress().getPort())
                || (origin != null && !origin.equals("http://" + host))
                || parts.length < 3
                || !MessageDigest.isEqual(
                        parts[1].getBytes(StandardCharsets.UTF_8), key.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(403, "Open the whole address that \"jackpine open\" printed.");
        }
        return parts[2];
    }

    private void serve(HttpExchange exchange, String path) throws IOException {
        boolean writes = path.matches("(?s)(api|upload)/.*");
        if (!exchange.getRequestMethod().equals(writes ? "POST" : "GET")) {
            throw new Refusal(405, "That method is not used here.");
        }
        String rest = path.substring(path.indexOf('/') + 1);
        if (path.startsWith("upload/")) {
            if (Numbers.parse(String.valueOf(exchange.getRequestHeaders().getFirst("Content-Length")))
                    > Workspace.MOST_UPLOAD_BYTES) {
                throw new Refusal(
                        413,
                        "That is larger than the limit of " + (Workspace.MOST_UPLOAD_BYTES >> 20)
                                + " MB; copy it into the folder yourself.");
            }
            workspace.add(rest, exchange.getRequestBody());
            send(exchange, 200, "application/json", OWN_PAGE, "{}");
        } else if (writes) {
            byte[] body = exchange.getRequestBody().readNBytes(2 * Limits.YAML_BYTES + 1);
            if (body.length > 2 * Limits.YAML_BYTES) {
                throw new Refusal(413, "That request is too large.");
            }
            send(
                    exchange,
                    200,
                    "application/json",
                    OWN_PAGE,
                    JSON.toJson(requests.answer(rest, new String(body, StandardCharsets.UTF_8))));
        } else if (path.startsWith("results/")
                && path.endsWith("/" + Results.PAGE)
                && Files.isRegularFile(workspace.resolve(path))) {
            send(exchange, 200, "text/html", REPORT, Files.readString(workspace.resolve(path)));
        } else {
            String name = path.isEmpty() ? "workbench/index.html" : path;
            send(
                    exchange,
                    200,
                    TYPES.getOrDefault(name.replaceFirst(".*\\.", ""), "text/plain"),
                    OWN_PAGE,
                    WebFiles.find(name).orElseThrow(() -> new Refusal(404, "There is no such page.")));
        }
    }

    private static void fail(HttpExchange exchange, int status, @Nullable String reason) throws IOException {
        send(exchange, status, "text/plain", OWN_PAGE, String.valueOf(reason));
    }

    private static void send(HttpExchange exchange, int status, String type, String policy, String text)
            throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Map.of(
                        "Content-Type",
                        type + "; charset=utf-8",
                        "Content-Security-Policy",
                        policy,
                        "X-Content-Type-Options",
                        "nosniff",
                        "Referrer-Policy",
                        "strict-origin",
                        "Cache-Control",
                        "no-store")
                .forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    @Override
    public void close() {
        jobs.close();
        server.stop(0);
        threads.shutdownNow();
    }
}
