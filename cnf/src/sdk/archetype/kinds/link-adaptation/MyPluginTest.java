import pcu.api.link.LinkAdaptation;
import pcu.contract.LinkAdaptationContract;

class MyPluginTest extends LinkAdaptationContract {
    @Override
    protected LinkAdaptation newAdaptation() {
        return new MyPlugin();
    }
}
