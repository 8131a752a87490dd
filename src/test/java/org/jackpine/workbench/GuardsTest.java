package org.jackpine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jackpine.testing.UserTest;
import org.jackpine.workbench.folder.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each guard of a server that the test starts on its own folder. */
class GuardsTest extends UserTest {
    private Workbench workbench;
    private URI address;

    @BeforeEach
    void open() throws IOException {
        folder.write("study/a.yaml", "format: 1\nyears: 5 # kept\n");
        folder.rows("outside.csv", "id,capacity / secret,5");
        workbench = new Workbench(folder.path("study"), "");
        address = URI.create(workbench.address());
    }

    @AfterEach
    void close() {
        workbench.close();
    }

    private String raw(String request, String body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request.replace("KEY/", address.getPath())
                                            .replace("HOST", "Host: " + address.getAuthority())
                                    + "\r\nConnection: close\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String post(String path, String json) throws IOException {
        return raw(
                "POST KEY/" + path + " HTTP/1.1\r\nHOST\r\nContent-Length: " + json.length(), json.replace('\'', '"'));
    }

    @Test
    void onlyItsOwnPageIsAnswered() throws IOException {
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(raw("GET KEY/ HTTP/1.1\r\nHOST", "")).startsWith("HTTP/1.1 200");
        for (String request : List.of(
                "GET / HTTP/1.1\r\nHOST",
                "GET /00000000000000000000000000000000/ HTTP/1.1\r\nHOST",
                "GET KEY/ HTTP/1.1\r\nHost: other.invalid:" + address.getPort(),
                "POST KEY/api/folder HTTP/1.1\r\nHOST\r\nOrigin: http://other.invalid",
                "POST KEY/api/folder HTTP/1.1\r\nHOST\r\nOrigin: null")) {
            assertThat(raw(request, "")).as(request).startsWith("HTTP/1.1 403");
        }
        assertThat(raw("GET KEY/api/folder HTTP/1.1\r\nHOST", "")).startsWith("HTTP/1.1 405");
    }

    @Test
    void nothingOutsideTheFolderIsTouched() throws IOException {
        Files.createSymbolicLink(folder.path("study/link"), folder.path(""));
        for (String name : List.of(
                "../outside.csv", "link/outside.csv", folder.path("outside.csv").toString())) {
            assertThat(post("api/model", "{'file': '" + name + "'}")).startsWith("HTTP/1.1 403");
        }
        assertThat(post("upload/..%2Fnew.txt", "x")).startsWith("HTTP/1.1 403");
        assertThat(post("api/start", "{'form': {'job': 'merge', 'file': '..'}}"))
                .startsWith("HTTP/1.1 403");
        folder.write(
                "study/b.yaml", "format: 1\nyears: 1\nstages: a\nsurvival: 1\nlandscape: {patches: ../outside.csv}\n");
        assertThat(post("api/inspect", "{'file': 'b.yaml'}"))
                .contains("outside the workbench")
                .doesNotContain("secret");
        assertThat(folder.path("new.txt")).doesNotExist();
    }

    @Test
    void theNewerRequestsStayInTheFolderToo() throws IOException {
        Files.createDirectories(folder.path("study/results"));
        Files.createSymbolicLink(folder.path("study/results/link"), folder.path(""));
        folder.write("base.yaml", "format: 1\nname: secret\n");
        folder.write("study/b.yaml", "format: 1\nlandscape: {patches: ../outside.csv}\n");
        folder.write("study/c.yaml", "extends: ../base.yaml\n");
        for (String answer : List.of(
                raw("GET KEY/results/link/outside.csv HTTP/1.1\r\nHOST", ""),
                raw("GET KEY/results/..%2F..%2Foutside.csv HTTP/1.1\r\nHOST", ""),
                raw("GET KEY/archive/link HTTP/1.1\r\nHOST", ""),
                post("api/discard", "{'name': 'link'}"),
                post("api/discard", "{'name': '..'}"),
                post("api/rates", "{'name': 'link'}"),
                post("api/begin", "{'file': '../outside.csv'}"),
                post("api/table", "{'file': 'b.yaml', 'table': {'path': ['landscape', 'patches', 'file']}}"))) {
            assertThat(answer).startsWith("HTTP/1.1 40").doesNotContain("secret");
        }
        assertThat(post("api/model", "{'file': 'c.yaml'}"))
                .contains("outside the workbench")
                .doesNotContain("secret");
        assertThat(folder.path("outside.csv")).exists();
    }

    @Test
    void aResultIsNeverShownAsAPageOfTheWorkbench() throws IOException {
        folder.write("study/results/run/report.html", "<p>");
        folder.write("study/results/run/other.html", "<p>");
        assertThat(raw("GET KEY/results/run/report.html HTTP/1.1\r\nHOST", "")).contains("sandbox allow-scripts");
        assertThat(raw("GET KEY/results/run/other.html HTTP/1.1\r\nHOST", "")).contains("attachment", "octet-stream");
    }

    @Test
    void nothingIsOverwrittenAndUploadsAreLimited() throws IOException {
        assertThat(
                        post(
                                "api/edit",
                                "{'file': 'a.yaml', 'version': 'old', 'edit': {'kind': 'SET', 'plan': '', 'path': ['years'], 'values': ['9']}}"))
                .startsWith("HTTP/1.1 409");
        assertThat(post("upload/a.yaml", "x")).endsWith("\"DIFFERS\"");
        folder.write("study/notes.txt", "kept");
        assertThat(post("api/save", "{'file': 'notes.txt', 'base': 'kept', 'text': 'lost'}"))
                .startsWith("HTTP/1.1 403");
        assertThat(folder.path("study/notes.txt")).hasContent("kept");
        assertThat(raw(
                        "POST KEY/upload/big.tif HTTP/1.1\r\nHOST\r\nContent-Length: "
                                + (Workspace.MOST_UPLOAD_BYTES + 1),
                        ""))
                .startsWith("HTTP/1.1 413");
        assertThat(folder.path("study/a.yaml")).hasContent("format: 1\nyears: 5 # kept\n");
    }

    private String ended() throws IOException {
        while (post("api/job", "").contains("\"running\"")) {
            LockSupport.parkNanos(50_000_000);
        }
        return post("api/job", "");
    }

    @Test
    void aFailedOrCancelledJobLeavesItRunning() throws IOException {
        post("api/start", "{'form': {'job': 'run', 'file': '../outside.csv'}}");
        assertThat(ended()).contains("\"failed\"", "outside the workbench");
        Files.move(folder.model("years: 10000", "replicates: 5000000"), folder.path("study/long.yaml"));
        post("api/start", "{'form': {'job': 'run', 'file': 'long.yaml'}}");
        post("api/cancel", "");
        assertThat(ended()).contains("\"cancelled\"");
    }
}
