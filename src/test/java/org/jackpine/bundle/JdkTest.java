package org.jackpine.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jackpine.io.InputException;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On stand-ins for JDKs. The real ones are in WindowsIT and LinuxBundleIT. */
class JdkTest extends UserTest {
    private static final String MANIFEST =
            "<a:application><a:windowsSettings>" + "x".repeat(200) + "</a:windowsSettings></a:application>";

    private Jdk jdk(String within, String version, String system, String processor) throws IOException {
        folder.write(
                "jdk/" + within + "/release",
                "JAVA_VERSION=\"%s\"\r\nOS_NAME=\"%s\"\r\nOS_ARCH=\"%s\"\r\n".formatted(version, system, processor));
        folder.write("jdk/" + within + "/bin/java" + (system.equals("Windows") ? ".exe" : ""), "java");
        return Jdk.in(folder.path("jdk"));
    }

    @ParameterizedTest
    @CsvSource({
        ".,17.0.18,Windows,x86_64,17,windows-x64",
        "Library/lib/jvm,21,Windows,amd64,21,windows-x64",
        "Contents/Home,25-ea,Darwin,aarch64,25,macos-aarch64",
        "lib/jvm,17.0.1,Linux,x86_64,17,linux-x64"
    })
    void itIsKnownByItsReleaseFile(
            String within, String version, String system, String processor, int major, String platform)
            throws IOException {
        Jdk jdk = jdk(within, version, system, processor);
        assertThat(jdk.version()).isEqualTo(major);
        assertThat(jdk.platform()).isEqualTo(platform);
    }

    @ParameterizedTest
    @CsvSource({
        "1.8.0_402,Linux,needs 17",
        "11.0.2,Linux,needs 17",
        "17,AIX,unknown OS_NAME",
        "'',Linux,no JAVA_VERSION"
    })
    void oneThatCannotServeIsRefused(String version, String system, String cause) {
        assertThatThrownBy(() -> jdk(".", version, system, "x86_64"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("release", cause);
    }

    @Test
    void oneThatNoJlinkHereCanReadIsTakenWithoutWhatOnlyCompilingNeeds() throws IOException {
        Jdk jdk = jdk("Contents/Home", "99", "Darwin", "aarch64");
        List.of("lib/modules", "lib/src.zip", "legal/java.base/LICENSE", "jmods/java.base.jmod")
                .forEach(name -> folder.write("jdk/Contents/Home/" + name, name));
        assertThat(jdk.program("java").toFile().setExecutable(true)).isTrue();
        List<String> said = new ArrayList<>();
        JavaRuntime.make(jdk, folder.path("runtime"), said::add);
        assertThat(folder.path("runtime").toFile().list()).containsExactlyInAnyOrder("bin", "lib", "legal", "release");
        assertThat(folder.path("runtime/lib").toFile().list()).containsExactly("modules");
        assertThat(folder.path("runtime/bin/java")).isExecutable();
        assertThat(said).singleElement().asString().contains("all of it is taken");
    }

    @Test
    void aCondaPackageGivesMicrosoftsLibrariesAndAMissingOneIsNamed() throws IOException {
        Jdk jdk = jdk("Library/lib/jvm", "99", "Windows", "x86_64");
        Files.write(jdk.program("java"), signedJava());
        List.of("vcruntime140.dll", "msvcp140.dll").forEach(name -> folder.write("jdk/" + name, name));
        List<String> said = new ArrayList<>();
        JavaRuntime.make(jdk, folder.path("runtime"), said::add);
        assertThat(folder.path("runtime/bin").toFile().list())
                .containsExactlyInAnyOrder("java.exe", "java-utf8.exe", "vcruntime140.dll", "msvcp140.dll");
        assertThat(said)
                .filteredOn(line -> line.startsWith("warning"))
                .singleElement()
                .asString()
                .contains("vcruntime140_1.dll");
    }

    /** In a 64-bit program, the place and the size of the signature stand 168 bytes after the header's start. */
    private static byte[] signedJava() {
        ByteBuffer signed = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
        signed.put(0, "MZ".getBytes(StandardCharsets.US_ASCII))
                .putInt(0x3c, 100)
                .putShort(124, (short) 0x20b);
        return signed.putInt(268, 900)
                .putInt(272, 100)
                .put(400, MANIFEST.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    @Test
    void theCopyOfASignedJavaAsksForUtf8AndHasNoSignature() throws IOException {
        byte[] copy = Utf8Java.from(folder.write("java.exe", signedJava()));
        assertThat(copy).hasSize(900);
        assertThat(ByteBuffer.wrap(copy).getLong(268)).isZero();
        assertThat(new String(copy, 400, MANIFEST.length(), StandardCharsets.US_ASCII))
                .matches(
                        "<a:application><a:windowsSettings><activeCodePage [^>]*>UTF-8</activeCodePage></a:windowsSettings> *</a:application>");
    }
}
