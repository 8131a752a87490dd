package org.jackpine.workbench.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest extends UserTest {
    @Test
    void aFileIsKnownByWhatItHolds() throws IOException {
        folder.model("name: 'Owl''s wood'  # ours");
        folder.write("roads.shp.xml", "<metadata/>");
        folder.write("config.yml", "theme: dark");
        folder.write("old/Owl.xml", "\ufeff<VORTEXInputFile>".getBytes(StandardCharsets.UTF_16LE));
        folder.rows("sites.csv", "id,x,y,capacity / a,0,0,5");
        folder.rows("nests.csv", "x,fate / 0,1");
        folder.write("results/run/winners.yaml", "format: 1");
        assertThat(Listing.of(new Workspace(folder.path(""))).starts())
                .containsExactly(
                        new Listing.Start("model.yaml", Listing.Kind.MODEL, "Owl's wood"),
                        new Listing.Start("sites.csv", Listing.Kind.PATCHES, ""),
                        new Listing.Start("old/Owl.xml", Listing.Kind.VORTEX, ""));
    }

    @Test
    void whatWindowsAndOfficeKeepForThemselvesIsLeftOut() throws IOException {
        List.of("desktop.ini", "Thumbs.db", "~$nests.xlsx", "nests.xlsx").forEach(name -> folder.write(name, "x"));
        assertThat(Listing.of(new Workspace(folder.path(""))).names()).containsExactly("nests.xlsx");
    }

    /** The superuser can read any folder, but not one that has gone. */
    @Test
    void aFolderThatCannotBeReadIsPassedOver() throws IOException {
        folder.write("open/a.csv", "x");
        File closed = folder.write("closed/b.csv", "x").getParent().toFile();
        Files.createSymbolicLink(folder.path("broken"), folder.path("gone"));
        assertThat(closed.setReadable(false)).isTrue();
        List<String> names = Listing.of(new Workspace(folder.path(""))).names();
        assertThat(closed.setReadable(true)).isTrue();
        assertThat(names).contains("open/a.csv").doesNotContain("broken");
        assertThat(Listing.entries(folder.path("gone"), 10)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my map.asc", "sites.csv"})
    void aFirstModelRunsAsItIsWritten(String data) throws IOException {
        folder.grid("my map.asc", "xllcorner 0\nyllcorner 0\ncellsize 1000", "1 0 0 / 0 0 1");
        folder.rows("sites.csv", "id,x,y,capacity / a,0,0,50 / b,900,0,50");
        Workspace workspace = new Workspace(folder.path(""));
        Path model = Starter.write(workspace, data.isEmpty() ? Optional.empty() : Optional.of(workspace.resolve(data)));
        assertThat(folder.call("run", model, "--replicates", 5).succeeded().out())
                .contains("placeholders");
    }
}
