import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0011_program_of_listed_verdicts"),
    ]

    operations = [
        migrations.AddField(model_name="position", name="refusal", field=models.JSONField(null=True)),
        # Its rows hold for the program that computed them, and so for none that runs this migration.
        migrations.DeleteModel(name="Recheck"),
        migrations.CreateModel(
            name="Recheck",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("program", models.CharField(max_length=80)),
                ("outcome", models.JSONField(null=True)),
                ("reason", models.JSONField()),
                (
                    "revision",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="rechecks",
                        to="projects.revision",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("revision", "program"), name="one_recheck_each")
                ],
            },
        ),
    ]
