from django.urls import include, path

from projects.documents import dossier_views, report_views

_reports = [
    path("", report_views.reports, name="position-reports"),
    path("live/", report_views.live_report, name="report-live"),
    path("<uuid:report_id>/", report_views.stored_report, name="report"),
    path("<uuid:report_id>/pdf/", report_views.report_pdf, name="report-pdf"),
    path("<uuid:report_id>/retry/", report_views.retry_report, name="report-retry"),
]
_dossiers = [
    path("", dossier_views.dossiers, name="project-dossier"),
    path("<uuid:dossier_id>/", dossier_views.dossier_page, name="dossier"),
    path("<uuid:dossier_id>/pdf/", dossier_views.dossier_pdf, name="dossier-pdf"),
    path("<uuid:dossier_id>/retry/", dossier_views.retry_dossier, name="dossier-retry"),
]
urlpatterns = [
    path("positions/<uuid:position_id>/reports/", include(_reports)),
    path("projects/<uuid:project_id>/dossier/", include(_dossiers)),
]
