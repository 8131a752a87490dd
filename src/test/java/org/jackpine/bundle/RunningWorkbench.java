package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jackpine.testing.Folder;

/** A workbench in a process of its own, asked as its page would ask it. */
final class RunningWorkbench implements AutoCloseable {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final String address;

    RunningWorkbench(ProcessBuilder start, Path log) throws Exception {
        process = start.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Folder.await("the address", () -> Folder.read(log).contains("Quit") || !process.isAlive());
        assertThat(Folder.read(log)).contains("http://127.0.0.1");
        address = Folder.read(log).replaceFirst("(?s).*(http://\\S+/).*", "$1");
    }

    String address() {
        return address;
    }

    JsonObject ask(String action, Map<String, ?> fields) throws Exception {
        HttpResponse<String> reply = client.send(
                HttpRequest.newBuilder(URI.create(address + "api/" + action))
                        .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(fields)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return JsonParser.parseString(reply.body()).getAsJsonObject();
    }

    /** One field of the last job's status. */
    String job(String field) throws Exception {
        return ask("job", Map.of()).get(field).getAsString();
    }

    /** Gives the state in which the job ends. */
    String finish(Map<String, String> form) throws Exception {
        ask("start", Map.of("form", form));
        return endOfJob();
    }

    String endOfJob() throws Exception {
        Folder.await("the job's end", () -> !job("state").equals("running"));
        return job("state");
    }

    void quit() throws Exception {
        ask("quit", Map.of());
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).isZero();
    }

    /** Gives the processes that it had started. */
    List<ProcessHandle> kill() {
        List<ProcessHandle> children = process.children().toList();
        process.destroyForcibly();
        return children;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
