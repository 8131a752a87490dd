package org.jackpine.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.output.ScratchFolder;
import picocli.CommandLine;

/**
 * A command given by a Java program, in its own process.
 *
 * @param text what the command would print
 */
public record Embedded(Delivery delivery, String text) {
    /** Throws what the command would print as an error. Without --out, its results are not written. */
    public static Embedded call(List<String> words) {
        List<String> jobs =
                Main.COMMANDS.stream().filter(name -> !name.equals("open")).toList();
        String name = words.isEmpty() ? "" : words.get(0);
        Job.require(jobs.contains(name), "there is no job " + Names.quote(name) + Names.suggest(name, jobs));
        Job job = (Job) Main.command(name);
        StringWriter text = new StringWriter();
        CommandLine line = Main.configured(
                new CommandLine(new Main()).addSubcommand(name, job),
                new PrintWriter(text),
                new PrintWriter(Writer.nullWriter()));
        try {
            line.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
        if (job.help) {
            return new Embedded(job.made(), job.spec.commandLine().getUsageMessage());
        }
        return ScratchFolder.use(scratch -> {
            job.scratch = job.out == null ? scratch : null;
            job.embedded = true;
            job.run();
            return new Embedded(job.made(), text.toString().strip());
        });
    }
}
