import pcu.api.policy.SchedulingPolicy;
import pcu.contract.SchedulingPolicyContract;

class MyPluginTest extends SchedulingPolicyContract {
    @Override
    protected SchedulingPolicy newPolicy() {
        return new MyPlugin();
    }
}
