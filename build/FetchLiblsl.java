import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/**
 * Build step: takes liblsl out of the pinned pylsl wheels. It never fails the build, because everything but LSL works
 * without the library.
 */
final class FetchLiblsl {
    private static final String VERSION = "1.18.6";

    private record Wheel(String platform, String library, String sha256) {}

    private static final List<Wheel> WHEELS = List.of(
            new Wheel(
                    "manylinux_2_35_x86_64",
                    "liblsl.so",
                    "d184abba5318c85a456ff1ca88a1960e194ab7c7ac2f31b6d0a06726e36b91e1"),
            new Wheel(
                    "macosx_11_0_universal2",
                    "liblsl.dylib",
                    "0e98ead8a6a24db608074c986f720cd9c0727e9a798f0eb9369b90ab9367fcf0"),
            new Wheel("win_amd64", "lsl.dll", "2ea0d831cc38653a2fc69a6242ffeb2315b82ab31719c255330afe3d6b7421dc"));

    private static final List<String> PIPS = List.of("pip", "pip3", "python3 -m pip", "py -m pip");

    private FetchLiblsl() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path target = Files.createDirectories(Path.of(args[0]));
        for (Wheel wheel : WHEELS) {
            Path downloads =
                    Files.createDirectories(target.resolveSibling("wheels")).resolve(VERSION + "-" + wheel.platform());
            Path done = downloads.resolve("unpacked");
            if (Files.exists(done) && Files.exists(target.resolve(wheel.library()))) {
                continue;
            }
            if (download(wheel, Files.createDirectories(downloads))) {
                unpack(wheel, downloads, target);
                Files.writeString(done, "");
            } else {
                System.err.println("[WARNING] pip could not fetch liblsl for " + wheel.platform()
                        + ". Everything but LSL will work; `rolandic doctor` says how to get the library.");
            }
        }
    }

    private static boolean download(Wheel wheel, Path folder) throws IOException, InterruptedException {
        Path pins = Files.writeString(
                folder.resolve("pins.txt"), "pylsl==" + VERSION + " --hash=sha256:" + wheel.sha256() + "\n");
        for (String pip : PIPS) {
            List<String> command = new ArrayList<>(List.of(pip.split(" ")));
            command.addAll(List.of("download", "-q", "--no-deps", "--require-hashes", "--only-binary=:all:"));
            command.addAll(List.of("--python-version=3.11", "--platform=" + wheel.platform(), "--retries=2"));
            command.addAll(List.of("-r", pins.toString(), "-d", folder.toString()));
            try {
                if (new ProcessBuilder(command).inheritIO().start().waitFor() == 0) {
                    return true;
                }
            } catch (IOException notInstalled) {
                // Another spelling of pip may exist.
            }
        }
        return false;
    }

    private static void unpack(Wheel wheel, Path folder, Path target) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.whl");
                ZipFile zip = new ZipFile(files.iterator().next().toFile());
                InputStream library = zip.getInputStream(zip.getEntry("pylsl/lib/" + wheel.library()))) {
            Files.copy(library, target.resolve(wheel.library()), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
