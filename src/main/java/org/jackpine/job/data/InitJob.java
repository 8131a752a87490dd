package org.jackpine.job.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jackpine.importing.Template;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.ResultFolder;
import org.jackpine.io.system.Shell;
import org.jackpine.job.Command;
import org.jackpine.job.Job;
import org.jackpine.job.JobContext;
import org.jackpine.job.Output;
import org.jackpine.job.Remark;

/**
 * Writes a small, working project to start from, by default in a folder of the template's name.
 *
 * @param template empty to list the templates and write nothing
 */
public record InitJob(Optional<String> template) implements Job {
    @Override
    public Command command() {
        return template.map(name -> new Command("init", name))
                .orElseGet(() -> new Command("init").flag("--list", true));
    }

    @Override
    public void work(JobContext context) {
        if (template.isEmpty()) {
            Template.all()
                    .forEach(one -> context.say(
                            Remark.Role.TABLE, String.format(Locale.ROOT, "%-18s%s", one.name(), one.description())));
            return;
        }
        Template chosen = Template.named(template.get());
        FileSet files = chosen.files();
        Output output = context.outputOr(Path.of(chosen.name()));
        ResultFolder folder = output.folderFor("init");
        folder.requireUnchanged(files, "; choose an empty folder with --out");
        output.write(files, List.of(), List.of());
        String scenario =
                Shell.HERE.line(List.of(folder.path().resolve("scenario.yaml").toString()));
        context.say(
                Remark.Role.STATUS,
                "Wrote " + scenario + ". Edit it, and then:\n  jackpine check " + scenario + "\n  jackpine run "
                        + scenario);
    }
}
