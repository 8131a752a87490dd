import java.nio.file.Path;
import org.jackpine.Project;
import org.jackpine.Report;

/** Prints how the warbler's growth falls as cowbirds take more young. The landscape is reconstructed. */
public class Example {
    public static void main(String[] arguments) {
        Project warbler = Project.load(Path.of("scenarios/kirtlands/management.yaml"))
                .only("none-41")
                .replicates(100);
        for (double loss : new double[] {0, 0.2, 0.4}) {
            Report report = warbler.set("cowbird_loss", loss).run();
            System.out.println("loss " + loss + ": lambda " + report.summary("none-41", "lambda"));
        }
    }
}
