package org.rolandic.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;

class WiringTest {
    private static final FeatureSpec BUILT_IN =
            Model.builtIn("left-right").pipeline().features();

    private static Wiring wire(double rate, String... labels) {
        return Wiring.of(BUILT_IN, Montage.of(Layout.of("Cap", rate, List.of(labels)), Mapping.NONE), Set.of());
    }

    @Test
    void readsLabelsInAnySpellingAndLeavesOtherChannelsAlone() {
        assertThat(wire(250, "EEG C3-REF", "c4..", "CZ", "T3", "Fp1", "VEOG", "AccX", "Counter", "TRIGGER")
                        .used())
                .containsExactly("C3", "C4", "Cz", "T7");
    }

    @Test
    void aNeighbourStandsInButNeverAFrontalOne() {
        Wiring wiring = wire(250, "C3", "C4", "F3", "F4", "P3", "P4");
        assertThat(wiring.used()).containsExactly("C3", "C4", "P3", "P4");
        assertThat(wiring.standIns()).containsEntry("CP3", "P3").containsEntry("CP4", "P4");
    }

    @Test
    void namesWhatIsMissing() {
        assertThatThrownBy(() -> wire(250, "C3", "Cz")).hasMessageContainingAll("needs C4", "C3, Cz");
        assertThatThrownBy(() -> wire(250, "", "")).hasMessageContainingAll("no EEG channel labels", "--channels");
        assertThatThrownBy(() -> wire(250, "C3", "C3", "C4")).hasMessageContaining("more than one channel labelled C3");
        assertThatThrownBy(() -> wire(50, "C3", "C4")).hasMessageContainingAll("75 Hz", "50 Hz");
    }

    @Test
    void onlySlowBandsAndFrontalChannelsAreOpenToTheEyes() {
        assertThat(BUILT_IN.openToEyes()).isFalse();
        assertThat(Pipeline.named("cssbp-rp").features().openToEyes()).isTrue();
        assertThat(FeatureSpec.of(
                                0,
                                new Block(List.of(Kind.AM), List.of("C3", "F3"), 0, Reference.NONE, Block.MU_AND_BETA))
                        .openToEyes())
                .isTrue();
    }
}
