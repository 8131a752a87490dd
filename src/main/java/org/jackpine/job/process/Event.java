package org.jackpine.job.process;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import java.util.Locale;
import org.jackpine.job.Answer;
import org.jackpine.job.Failure;
import org.jackpine.job.Progress;
import org.jackpine.job.Remark;
import org.jspecify.annotations.Nullable;

/**
 * One line of a job's report to another program, as JSON. The names of these fields are part of the interface, and each kind of
 * event has only some of them.
 *
 * @param text a remark, a warning, the progress in words, or the cause of a failure
 * @param status the exit status that follows a failure
 */
public record Event(
        Type event,
        @Nullable String text,
        @Nullable String role,
        @Nullable String task,
        @Nullable Long done,
        @Nullable Long total,
        @Nullable Integer status,
        @Nullable Receipt receipt) {
    private static final Gson JSON = new Gson();

    /** The last event of a job is always one of the last two, unless its process is killed. */
    public enum Type {
        @SerializedName("progress")
        PROGRESS,
        @SerializedName("text")
        TEXT,
        @SerializedName("warning")
        WARNING,
        @SerializedName("done")
        DONE,
        @SerializedName("failed")
        FAILED
    }

    static Event of(Progress progress) {
        return new Event(
                Type.PROGRESS,
                progress.words(),
                null,
                progress.task(),
                progress.done(),
                progress.total() < 0 ? null : progress.total(),
                null,
                null);
    }

    static Event of(Remark remark) {
        return new Event(
                Type.TEXT, remark.text(), remark.role().name().toLowerCase(Locale.ROOT), null, null, null, null, null);
    }

    static Event warning(String text) {
        return new Event(Type.WARNING, text, null, null, null, null, null, null);
    }

    static Event of(Answer answer) {
        return new Event(Type.DONE, null, null, null, null, null, null, Receipt.of(answer));
    }

    static Event of(Failure failure) {
        return new Event(Type.FAILED, failure.message(), null, null, null, null, failure.status(), null);
    }

    /** Java itself may print a line, such as a warning of its own, which is then passed on as text. */
    static Event parse(String line) {
        try {
            if (line.startsWith("{\"event\":")) {
                return JSON.fromJson(line, Event.class);
            }
        } catch (JsonParseException cutShort) {
            return of(new Remark(Remark.Role.STATUS, ""));
        }
        return of(new Remark(Remark.Role.STATUS, line));
    }

    String json() {
        return JSON.toJson(this);
    }
}
