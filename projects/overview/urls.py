from django.urls import include, path

from projects.overview import home, position_views, views

_of_project = [
    path("", views.project_page, name="project"),
    path("deleted/", views.deleted_positions, name="project-deleted-positions"),
    path("settings/", views.project_settings, name="project-settings"),
    path("archive/", views.archive, name="project-archive"),
    path("reopen/", views.reopen, name="project-reopen"),
    path("delete/", views.delete, name="project-delete"),
    path("restore/", views.restore, name="project-restore"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("teams/<uuid:team_id>/projects/new/", views.new_project, name="project-new"),
    path("projects/<uuid:project_id>/", include(_of_project)),
    path("projects/<uuid:project_id>/positions/new/", position_views.new_position, name="position-new"),
    path(
        "projects/<uuid:project_id>/positions/import/",
        position_views.import_positions,
        name="position-import",
    ),
    path("projects/<uuid:project_id>/positions/arrange/", position_views.arrange, name="position-arrange"),
    path("positions/<uuid:position_id>/export/", position_views.export, name="position-export"),
    path("positions/<uuid:position_id>/duplicate/", position_views.duplicate, name="position-duplicate"),
    path(
        "positions/<uuid:position_id>/settings/", position_views.position_settings, name="position-settings"
    ),
    path("positions/<uuid:position_id>/delete/", position_views.delete, name="position-delete"),
    path("positions/<uuid:position_id>/restore/", position_views.restore, name="position-restore"),
]
