package org.mcfleet.benchmarks;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Settings;
import org.mcfleet.testing.Database;
import org.mcfleet.writers.documents.FleetDocuments;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.database.JdbcBatchItemWriter;
import org.springframework.batch.infrastructure.item.database.builder.JdbcBatchItemWriterBuilder;
import org.springframework.batch.infrastructure.item.file.FlatFileItemReader;
import org.springframework.batch.infrastructure.item.file.builder.FlatFileItemReaderBuilder;
import org.springframework.batch.infrastructure.item.file.transform.FieldSet;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.support.JdbcTransactionManager;

/**
 * The job as Spring Batch's manual would have it, written in good faith: a flat-file reader, our
 * own StAX writer, Xerces with one reused validator, and batched inserts of 5,000 that the driver
 * may rewrite. It checks no conflicts, keeps no history and is not atomic.
 */
public final class TextbookJob {
  private static final int CHUNK = 5000;

  private TextbookJob() {}

  /** Times the job in a process of its own, with the same collector, heap and options as ours. */
  static double seconds(Bench bench, Path inventory, Database database, Path schema)
      throws IOException, InterruptedException {
    String store = bench.newStore(database);
    String url =
        database == Database.H2
            ? "jdbc:h2:" + store + "/textbook"
            : store + "&reWriteBatchedInserts=true";
    bench.settle();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    TimedRun run =
        TimedRun.of(
            new ProcessBuilder(
                java,
                Bench.SMALL_HEAP,
                "-XX:+UseParallelGC",
                "-XX:NewRatio=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-Dh2.objectCache=false",
                "-cp",
                System.getProperty("java.class.path"),
                TextbookJob.class.getName(),
                inventory.toString(),
                url,
                schema.toString()));
    bench.drop(store);
    return run.seconds();
  }

  /** Takes the inventory, the JDBC URL and the schema. */
  public static void main(String[] args) throws Exception {
    try (HikariDataSource database = new HikariDataSource()) {
      database.setJdbcUrl(args[1]);
      String vendor = args[1].startsWith("jdbc:h2") ? "h2" : "postgresql";
      new ResourceDatabasePopulator(
              new ClassPathResource("org/springframework/batch/core/schema-" + vendor + ".sql"))
          .execute(database);
      new JdbcTemplate(database)
          .execute("CREATE TABLE documents (path VARCHAR PRIMARY KEY, etag VARCHAR, body VARCHAR)");
      JobExecution execution = run(database, Path.of(args[0]), Path.of(args[2]));
      if (execution.getStatus() != BatchStatus.COMPLETED) {
        throw new IllegalStateException(execution.getAllFailureExceptions().toString());
      }
    }
  }

  private static JobExecution run(DataSource database, Path inventory, Path schema)
      throws Exception {
    JdbcTransactionManager transactions = new JdbcTransactionManager(database);
    JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
    factory.setDataSource(database);
    factory.setTransactionManager(transactions);
    factory.afterPropertiesSet();
    JobRepository repository = requireNonNull(factory.getObject());
    FleetDocuments documents = new FleetDocuments(Settings.of(Domain.named(Inventories.DOMAIN)));
    Validator xerces = SchemaFactory.newDefaultInstance().newSchema(schema.toFile()).newValidator();
    Step load =
        new StepBuilder("load", repository)
            .<InventoryEntry, Document>chunk(CHUNK)
            .transactionManager(transactions)
            .reader(reader(inventory))
            .processor(
                entry -> {
                  Document document = documents.ueConfig(entry);
                  xerces.validate(new StreamSource(new ByteArrayInputStream(document.bytes())));
                  return document;
                })
            .writer(writer(database))
            .build();
    TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
    operator.setJobRepository(repository);
    operator.setJobRegistry(new MapJobRegistry());
    operator.afterPropertiesSet();
    return operator.start(
        new JobBuilder("textbook", repository).start(load).build(), new JobParameters());
  }

  private static FlatFileItemReader<InventoryEntry> reader(Path inventory) {
    return new FlatFileItemReaderBuilder<InventoryEntry>()
        .name("inventory")
        .resource(new FileSystemResource(inventory))
        .linesToSkip(1)
        .delimited()
        .names("imei", "user", "name", "groups")
        .fieldSetMapper(TextbookJob::entry)
        .build();
  }

  private static InventoryEntry entry(FieldSet row) {
    String imei = requireNonNull(row.readString(0));
    List<DeviceSettings.Group> groups = new ArrayList<>();
    for (String group : requireNonNull(row.readString(3)).split("\\|", -1)) {
      int equals = group.lastIndexOf('=');
      groups.add(
          new DeviceSettings.Group(
              uri(group.substring(0, equals)), Integer.parseInt(group.substring(equals + 1))));
    }
    return new InventoryEntry(
        new Imei(Integer.parseInt(imei, 0, 8, 10), Integer.parseInt(imei, 8, 14, 10)),
        uri(requireNonNull(row.readString(1))),
        row.readString(2),
        null,
        new DeviceSettings(groups, 2, 3, 5, false, false, List.of()));
  }

  private static String uri(String name) {
    return "sip:" + name + "@" + Inventories.DOMAIN;
  }

  private static JdbcBatchItemWriter<Document> writer(DataSource database) {
    return new JdbcBatchItemWriterBuilder<Document>()
        .dataSource(database)
        .sql("INSERT INTO documents (path, etag, body) VALUES (?, ?, ?)")
        .assertUpdates(false)
        .itemPreparedStatementSetter(
            (document, statement) -> {
              statement.setString(1, document.path().text());
              statement.setString(2, document.etag());
              statement.setString(3, document.text());
            })
        .build();
  }
}
