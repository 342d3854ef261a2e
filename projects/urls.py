from django.urls import include, path

urlpatterns = [
    path("", include("projects.accounts.urls")),
    path("", include("projects.teams.urls")),
    path("", include("projects.overview.urls")),
    path("", include("projects.editor.urls")),
    path("", include("projects.history.urls")),
    path("", include("projects.documents.urls")),
    path("", include("projects.review.urls")),
    path("", include("projects.sharing.urls")),
    path("", include("projects.catalogue.urls")),
    path("", include("projects.samples.urls")),
    path("", include("projects.imports.urls")),
    path("", include("projects.api.urls")),
    path("", include("projects.archive.urls")),
]
