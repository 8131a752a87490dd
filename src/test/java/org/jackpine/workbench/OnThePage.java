package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jackpine.report.Browser;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A test with a workbench on a folder of its own, a browser on that, and a stand-in for the server of the base map. */
abstract class OnThePage extends UserTest {
    /** The path and the Referer of each tile that was asked for. */
    protected final List<String> tilesAsked = new CopyOnWriteArrayList<>();

    protected Page page;
    protected Browser chromium;
    protected Workbench workbench;
    protected HttpServer tiles;

    @BeforeEach
    void serveTiles() throws IOException {
        tiles = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        tiles.createContext("/", exchange -> {
            tilesAsked.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Referer"));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        tiles.start();
    }

    /** Starts the workbench, or starts it anew, and loads its page. */
    protected void open() throws IOException {
        if (page == null) {
            chromium = new Browser();
            page = new Page(chromium.driver());
        }
        Optional.ofNullable(workbench).ifPresent(Workbench::close);
        workbench = new Workbench(
                Files.createDirectories(folder.path("study")),
                "",
                "http://127.0.0.1:" + tiles.getAddress().getPort());
        page.driver().get(workbench.address());
        page.find("main");
        page.settle();
    }

    protected void openExample(String name) throws IOException {
        folder.call("init", name, "--out", folder.path("study")).succeeded();
        open();
    }

    protected Path file() {
        return folder.path("study/scenario.yaml");
    }

    protected String written() {
        return Folder.read(file());
    }

    protected Call results(String name) {
        return new Call(0, "", "", folder.path("study/results/" + name));
    }

    /** A refusal is logged by its status, and is no fault of the page. */
    @AfterEach
    void close() {
        List<LogEntry> logged = chromium == null
                ? List.of()
                : chromium.driver().manage().logs().get(LogType.BROWSER).getAll();
        Optional.ofNullable(page).ifPresent(Page::close);
        Optional.ofNullable(workbench).ifPresent(Workbench::close);
        tiles.stop(0);
        assertThat(logged)
                .allMatch(entry -> entry.getMessage()
                        .matches("(?s).*(status of 4\\d\\d|ERR_CONNECTION_REFUSED|ERR_EMPTY_RESPONSE).*"));
    }
}
