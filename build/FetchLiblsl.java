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
    /** The newest pylsl that holds a stable liblsl, 1.17.7. Later ones hold betas. */
    private static final String VERSION = "1.18.2";

    private record Wheel(String platform, String library, String sha256) {}

    private static final List<Wheel> WHEELS = List.of(
            new Wheel(
                    "manylinux_2_35_x86_64",
                    "liblsl.so",
                    "f0331fed141cf19be65017e6529edff79b8505b4781e9e1838c95de5d072ade4"),
            new Wheel(
                    "macosx_11_0_universal2",
                    "liblsl.dylib",
                    "dd459aaa36af808cca4e4046ae926b42886fdd9672b219bfd4dd154010ca1c8b"),
            new Wheel("win_amd64", "lsl.dll", "3ea2693417c7d79766cebf967250fde78aa1a3ad2b198e40246d36f549dbfde1"));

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
                InputStream library = zip.getInputStream(zip.stream()
                        .filter(entry -> entry.getName().endsWith("pylsl/lib/" + wheel.library()))
                        .findFirst()
                        .orElseThrow())) {
            Files.copy(library, target.resolve(wheel.library()), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
