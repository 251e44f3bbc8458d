import pcu.api.gb.GbTransport;
import pcu.contract.WrappingGbTransportContract;

class MyPluginTest extends WrappingGbTransportContract {
    @Override
    protected GbTransport wrap(GbTransport inner) {
        return new MyPlugin(inner);
    }
}
