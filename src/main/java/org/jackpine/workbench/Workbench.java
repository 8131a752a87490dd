package org.jackpine.workbench;

import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.report.Results;
import org.jackpine.report.WebFiles;
import org.jackpine.workbench.folder.Refusal;
import org.jackpine.workbench.folder.Workspace;
import org.jackpine.workbench.jobs.Jobs;
import org.jackpine.workbench.jobs.PastJobs;

/** The server. It listens on loopback alone, and answers only its own page, which it knows by the key in the address. */
public final class Workbench implements AutoCloseable {
    private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(8);
    private final CountDownLatch quit = new CountDownLatch(1);
    private final Workspace workspace;
    private final Jobs jobs;
    private final Requests requests;
    private final String key;
    private final String policy;

    /** Opens on a folder, and on a file of it if one is named.  */
    public Workbench(Path folder, String file) throws IOException {
        this(folder, file, OPEN_STREET_MAP);
    }

    /** The same with the origin from which the base map's tiles come. */
    Workbench(Path folder, String file, String tiles) throws IOException {
        this.policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob: " + tiles
                + "; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        this.key = HexFormat.of().formatHex(secret);
        this.workspace = new Workspace(folder);
        this.jobs = new Jobs(workspace);
        this.requests = new Requests(workspace, jobs, Map.of("opened", file, "tiles", tiles));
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

    /** Waits until the page's Quit is pressed. */
    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Replies replies = new Replies(exchange, policy);
        try (exchange) {
            try {
                serve(exchange, admitted(exchange), replies);
            } catch (Refusal refusal) {
                replies.text(refusal.status(), "text/plain", String.valueOf(refusal.getMessage()));
            } catch (InputException | JsonParseException e) {
                replies.text(400, "text/plain", workspace.shortened(String.valueOf(e.getMessage())));
            } catch (CancellationException overtaken) {
                replies.text(410, "text/plain", "A later request took its place.");
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                replies.text(500, "text/plain", "That could not be done: " + workspace.shortened(cause(e)));
            }
        }
    }

    private static String cause(Throwable fault) {
        if (fault instanceof FileSystemException file) {
            return Objects.requireNonNullElse(file.getOtherFile(), file.getFile()) + ": " + Journal.reason(file);
        }
        return fault instanceof UncheckedIOException ? String.valueOf(fault.getMessage()) : fault.toString();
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
            throw new Refusal(403, "Open the whole address that Jackpine printed when it started.");
        }
        return parts[2];
    }

    private void serve(HttpExchange exchange, String path, Replies replies) throws IOException {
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
            replies.json(workspace.add(workspace.resolve(rest), exchange.getRequestBody()));
        } else if (path.equals("api/quit")) {
            replies.json(Map.of());
            exchange.close();
            quit.countDown();
        } else if (writes) {
            byte[] body = exchange.getRequestBody().readNBytes(3 * Limits.YAML_BYTES + 1);
            if (body.length > 3 * Limits.YAML_BYTES) {
                throw new Refusal(413, "That request is too large.");
            }
            replies.json(requests.answer(rest, new String(body, StandardCharsets.UTF_8)));
        } else if (path.startsWith("archive/")) {
            replies.archive(new PastJobs(workspace).filesOf(rest));
        } else if (path.startsWith(Workspace.RESULTS + "/") && Files.isRegularFile(workspace.resolve(path))) {
            if (path.endsWith("/" + Results.PAGE) && exchange.getRequestURI().getQuery() == null) {
                replies.report(workspace.resolve(path));
            } else {
                replies.download(workspace.resolve(path));
            }
        } else {
            String name = path.isEmpty() ? "workbench/index.html" : path;
            replies.text(
                    200,
                    TYPES.getOrDefault(name.replaceFirst(".*\\.", ""), "text/plain"),
                    WebFiles.find(name).orElseThrow(() -> new Refusal(404, "There is no such page.")));
        }
    }

    @Override
    public void close() {
        jobs.close();
        server.stop(0);
        threads.shutdownNow();
    }
}
