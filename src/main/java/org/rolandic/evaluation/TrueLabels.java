package org.rolandic.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rolandic.recording.Recording;
import org.rolandic.recording.Recordings;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Classes that a competition withheld from its recordings and published later, in a MATLAB file of the same name.
 *
 * @param marker the marker of a cue whose class is withheld
 * @param folder where the MATLAB files are, from the recording's folder
 * @param variable the vector with one class number, from 1, for each such cue
 * @param markers the marker that each class number stands for
 */
public record TrueLabels(String marker, String folder, String variable, List<String> markers) {
    public TrueLabels {
        InputException.require(
                marker != null && folder != null && variable != null && markers != null,
                "`labels` needs marker, folder, variable and markers");
    }

    Recording reveal(Path file, Recording run) {
        Predicate<Marker> withheld = cue -> Marker.canonical(cue.label()).equals(Marker.canonical(marker));
        long count = run.markers().stream().filter(withheld).count();
        if (count == 0) {
            return run;
        }
        Path source =
                file.resolveSibling(folder).resolve(Recordings.nameOf(file).replaceFirst("\\..*", ".mat"));
        List<String> labels = read(source);
        InputException.require(
                labels.size() == count, source + " has " + labels.size() + " labels for " + count + " cues");
        Iterator<String> next = labels.iterator();
        return run.with(
                run.markers().stream()
                        .map(cue -> withheld.test(cue) ? new Marker(cue.time(), next.next()) : cue)
                        .toList(),
                run.cues());
    }

    private List<String> read(Path source) {
        try (MatFile file = Mat5.readFromFile(source.toFile())) {
            Matrix numbers = file.getMatrix(variable);
            return IntStream.range(0, numbers.getNumElements())
                    .mapToObj(i -> markers.get(numbers.getInt(i) - 1))
                    .toList();
        } catch (IOException e) {
            throw InputException.of("read", source, e);
        } catch (RuntimeException e) {
            throw new InputException(
                    source + " holds no vector '" + variable + "' of class numbers from 1 to " + markers.size(), e);
        }
    }
}
