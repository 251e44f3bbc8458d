package pcu.scheduler.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.TLLI;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.bts.CellTimers;
import pcu.rlcmac.data.UplinkDataBlock;
import pcu.scheduler.Bench;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.tbf.Presence;
import pcu.sim.codec.Message;

class UplinkTbfTest implements UplinkTbf.Listener {
    private static final Tfi TFI = Tfi.of(2);

    private final Bench bench = new Bench();
    private final Presence presence = bench.presence(NARROW);
    private final UplinkTbf tbf =
            bench.establish(new UplinkTbf(bench.cell, presence, TFI, false, UplinkRequest.PLAIN, this), NARROW);
    private final List<Message.UplinkAck> acks = new ArrayList<>();

    @Override
    public void onUplinkChanged() {}

    @Override
    public void onUplinkTakenUp() {}

    @Override
    public boolean identify(Tlli tlli, long accessBlock) {
        return false;
    }

    /** The phone answers nothing. Returns the USFs that it got. */
    private int run(int blocks) {
        int usfs = 0;
        for (int i = 0; i < blocks && tbf.state() != UplinkTbf.State.ENDED; i++) {
            Transmission block = bench.on(6);
            if (bench.pdch(6).ledger().isFree(bench.block() + 1) && tbf.need(block) != Need.NONE) {
                tbf.serve(block);
                usfs++;
            }
            ControlSender ack = tbf.dueAck(block);
            if (ack != null) {
                ack.sendControl(block);
                acks.add((Message.UplinkAck) bench.sent().message());
            }
            bench.pass();
        }
        return usfs;
    }

    private void receive(int bsn, int countdown) {
        byte[] octets = new byte[23];
        octets[0] = (byte) (countdown << 2);
        octets[1] = (byte) (TFI.value() << 1);
        octets[2] = (byte) (bsn << 1 | 1);
        UplinkDataBlock block = new UplinkDataBlock();
        assertThat(block.decode(octets, octets.length) && tbf.onData(block, false))
                .isTrue();
    }

    @Test
    void aSilenceOfASecondIsSurvivedWithFewUsfsAndOneOfTwoIsNot() {
        receive(0, 15);
        assertThat(run(50)).isBetween(CellTimers.DEFAULT.n3101(), 30);
        assertThat(tbf.state()).isEqualTo(UplinkTbf.State.FLOW);

        run(50);
        assertThat(tbf.state()).isEqualTo(UplinkTbf.State.ENDED);
        assertThat(bench.pdch(6).usfs().takenCount()).as("held for T3169").isOne();
    }

    @Test
    void afterATbfThatBroughtNothingThePhoneIsHeldToTheMostRobustScheme() {
        assertThat(tbf.link().allowed()).hasSizeGreaterThan(1);
        run(100);

        assertThat(tbf.link().allowed()).containsExactly(CodingScheme.CS1);
    }

    @Test
    void aTbfThatThePhoneHasDisownedEndsAtN3101() {
        tbf.disown();

        assertThat(run(50)).isEqualTo(CellTimers.DEFAULT.n3101());
        assertThat(tbf.state()).isEqualTo(UplinkTbf.State.ENDED);
    }

    @Test
    void aGapIsReportedAndTheFinalAckWaitsForIt() {
        receive(0, 2);
        receive(2, 0);
        run(1);
        receive(1, 1);
        run(1);

        assertThat(acks).map(ack -> ack.report().finalAck()).containsExactly(false, true);
        assertThat(acks.get(1).contentionTlli()).isEqualTo(TLLI);
        assertThat(bench.phone.octets(Direction.UPLINK)).isEqualTo(60);
    }

    @Test
    void theFinalAckIsSentN3103Times() {
        receive(0, 0);
        run(100);

        assertThat(acks).hasSize(CellTimers.DEFAULT.n3103());
        assertThat(bench.count(CellCounter.TBF_UL_ABORTED)).isOne();
    }

    @Test
    void theFinalAckWaitsForAnAssignmentThatIsUnderWay() {
        presence.beginChange(NARROW);
        receive(0, 0);
        run(10);
        assertThat(acks).isEmpty();

        presence.settleOn(NARROW);
        run(1);
        assertThat(tbf.state()).isEqualTo(UplinkTbf.State.FINISHED);
    }
}
