import pcu.api.queue.QueueDiscipline;
import pcu.contract.QueueDisciplineContract;

class MyPluginTest extends QueueDisciplineContract {
    @Override
    protected QueueDiscipline newDiscipline() {
        return new MyPlugin();
    }
}
