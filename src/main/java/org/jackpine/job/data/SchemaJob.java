package org.jackpine.job.data;

import java.util.List;
import org.jackpine.io.output.FileSet;
import org.jackpine.job.Command;
import org.jackpine.job.Destination;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Remark;
import org.jackpine.scenario.reference.KeyReference;
import org.jackpine.scenario.reference.KeySchema;

/** Gives the keys of a scenario file, as a JSON Schema or as the manual's reference. It is written only to a folder that is named. */
public record SchemaJob(boolean asReference) implements Job {
    @Override
    public Command command() {
        return new Command("schema").flag("--reference", asReference);
    }

    @Override
    public void work(JobContext context) {
        String text = asReference ? KeyReference.markdown() : KeySchema.json();
        if (context.destination() instanceof Destination.Folder folder) {
            context.outputOr(folder.path())
                    .write(new FileSet().text(asReference ? "keys.md" : KeySchema.FILE, text), List.of(), List.of());
        } else {
            context.say(Remark.Role.TABLE, text.strip());
        }
    }
}
