from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0012_rechecks_of_revisions"),
    ]

    operations = [
        migrations.AddField(
            model_name="position",
            name="ignore_reason",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="revision",
            name="ignore_reason",
            field=models.JSONField(null=True),
        ),
    ]
