package org.slabwave.spark;

import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster manager that waits for two executors, which the test starts. Spark's own local-cluster has a master and
 * workers, whose web servers cannot be turned off.
 */
public final class TwoExecutors implements ExternalClusterManager {
    static final String MASTER = "local-two-executors";
    static final String WAITING = "waiting for executors on port ";

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext spark, String master) {
        return new TaskSchedulerImpl(spark);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext spark, String master, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, spark.env().rpcEnv()) {
            @Override
            public void start() {
                super.start();
                System.err.println(WAITING + spark.getConf().get("spark.driver.port"));
            }

            @Override
            public boolean isReady() {
                return totalCoreCount().get() >= 2;
            }
        };
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }
}
