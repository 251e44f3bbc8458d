package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.rig.Rig;
import pcu.sim.bts.BtsSpec;
import pcu.sim.testbed.Handset;

class AbsentTransportTest extends Served {
    @ParameterizedTest(name = "{0} TRX")
    @ValueSource(ints = {1, 2, 8})
    void transfersOutliveASecondAndAHalfInWhichTheBtsGoesOnAsking(int trxs) {
        start(new BtsSpec(Rig.SOCKET).version(12).neverWaits(), "no queue codel");
        cell = rig.serve(spec -> spec.trxs(trxs, SlotSet.range(0, 7)));
        List<Handset> phones = List.of(phone(1), phone(2));
        phones.get(0).download();
        phones.get(1).upload();
        run(3);

        rig.pcu.uninstall("pcuif");
        run(1.5);
        rig.pcu.install("pcuif");
        run(3);

        assertThat(rig.counter("pcu:pcuif/connections")).as("new connections").isZero();
        assertThat(rig.counter("pcu:pcuif/rx:late")).isGreaterThan(70L * 8 * trxs);
        assertThat(rig.counter("bts/tbf:dl:aborted") + rig.counter("bts/tbf:ul:aborted"))
                .isZero();
        assertNothingLost();
    }
}
