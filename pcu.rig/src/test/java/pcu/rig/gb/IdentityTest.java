package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.FrameNumber;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.rig.Rig;
import pcu.sim.air.Count;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.BtsTap;
import pcu.sim.bts.SimCell;
import pcu.sim.codec.Message;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.stack.LlcFrame;
import pcu.sim.testbed.Handset;

class IdentityTest extends Served {
    /** Differs from the new one in the top octet alone. */
    private static final Tlli OLD = new Tlli(0x80000001);

    private final List<Integer> arrived = new ArrayList<>();
    private int sent;

    @ParameterizedTest(name = "linked by IMSI: {0}")
    @ValueSource(booleans = {true, false})
    void twoRecordsOfOnePhoneAreMergedWithTheirFramesInOrder(boolean byImsi) {
        serve();
        Handset phone = listener(1);
        Tlli now = phone.radio().tlli();
        Imsi imsi = phone.radio().imsi();
        send(OLD, null, imsi);
        send(now, null, null);
        send(OLD, null, imsi);
        run(0.01);
        assertThat(rig.counter("bts/ms.present")).isEqualTo(2);
        send(now, byImsi ? null : OLD, byImsi ? imsi : null);
        run(10);
        assertThat(arrived).containsExactly(0, 1, 2, 3);
        assertThat(rig.counter("bts/ms.present")).isOne();
        assertNothingLost();
        run(70);
        assertThat(rig.heldResources()).isEmpty();
    }

    @Test
    void theOldTlliIsComparedInAll32Bits() {
        serve();
        send(OLD, null, null);
        send(new Tlli(0xc0000077), new Tlli(0x78000001), null);
        run(0.01);
        assertThat(rig.counter("bts/ms.present")).isEqualTo(2);
    }

    @Test
    void aMergeSendsTheOldRecordsDataThroughTheTbfThatThePhoneUses() {
        serve(spec -> spec.trxs(2, SlotSet.range(6, 7)));
        Handset phone = listener(1);
        send(OLD, null, phone.radio().imsi());
        send(OLD, null, phone.radio().imsi());
        run(0.1);
        phone.upload();
        run(1.5);
        assertThat(rig.listing("tbfs")).extracting(row -> row.get("trx")).contains(0, 1);
        var frequency = phone.radio().tuning().frequency();
        long assignmentsOnCcch = bed.bts().counts().get(Count.IMMEDIATE_DOWNLINK_ASSIGNMENTS);
        send(phone.radio().tlli(), OLD, phone.radio().imsi());
        run(2);
        assertThat(arrived).containsExactly(0, 1, 2);
        assertThat(phone.radio().tuning().frequency()).isEqualTo(frequency);
        assertThat(rig.listing("tbfs")).extracting(row -> row.get("trx")).containsOnly(1);
        assertThat(bed.bts().counts().get(Count.IMMEDIATE_DOWNLINK_ASSIGNMENTS)).isEqualTo(assignmentsOnCcch);
        assertNothingLost();
    }

    @Test
    void aTlliChangeInMidTransferLosesNothing() {
        serve("no queue codel");
        Handset phone = phone(1);
        phone.download();
        phone.upload();
        for (int i = 0; i < 5; i++) {
            run(1.37);
            phone.changeTlli();
        }
        assertNothingLost();
    }

    @ParameterizedTest(name = "PCUIF {0}")
    @ValueSource(ints = {10, 12})
    void phonesWithoutAnImsiStayApartAndAreReachedInNonDrxMode(int version) {
        start(new BtsSpec(Rig.SOCKET).version(version));
        cell = rig.serve(spec -> spec.nonDrxSeconds(8));
        List<Boolean> onPch = new ArrayList<>();
        List<Handset> phones = IntStream.of(1, 2)
                .mapToObj(i -> cell.addPhone(PhoneSpec.numbered(i).drx(true)))
                .toList();
        phones.forEach(phone -> phone.subscriber().setProfile(DownlinkProfile.DEFAULT.withoutImsi()));
        phones.forEach(phone -> phone.sendUp(50));
        run(3);
        bed.bts().tap(new BtsTap() {
            @Override
            public void onCcch(SimCell where, FrameNumber now, Message message, boolean paging) {
                onPch.add(paging);
            }
        });
        phones.forEach(phone -> phone.sendDown(100, 200));
        run(4);
        assertThat(phones).allMatch(phone -> phone.downlink().delivered() == 2);
        assertThat(rig.counter("bts/ms.present")).isEqualTo(2);
        assertThat(onPch).containsOnly(false);
        assertNothingLost();
    }

    private Handset listener(int number) {
        Handset phone = phone(number);
        phone.stack().link().listen(5, information -> arrived.add((int) information[0]));
        return phone;
    }

    private void send(Tlli tlli, Tlli old, Imsi imsi) {
        byte[] information = new byte[100];
        information[0] = (byte) sent;
        byte[] frame = new LlcFrame(5, true, LlcFrame.Kind.UI, sent++, Octets.copyOf(information)).encode();
        sgsn.sendBssgp(
                cell.gb().nsei(), cell.bvci(), DownlinkProfile.DEFAULT.encode(tlli, old, imsi, new byte[0], frame));
    }
}
