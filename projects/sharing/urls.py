from django.urls import include, path

from projects.sharing import guest_views, pdf_check, views

_outside = [
    path("", guest_views.shared, name="shared"),
    path("pdf/", guest_views.shared_pdf, name="shared-pdf"),
    path("<uuid:report_id>/", guest_views.shared_report, name="shared-report"),
    path("<uuid:report_id>/pdf/", guest_views.shared_report_pdf, name="shared-report-pdf"),
    path("<uuid:report_id>/comments/", guest_views.shared_comment, name="shared-comment"),
]
urlpatterns = [
    path("shared/<str:token>/", include(_outside)),
    path("check-pdf/", pdf_check.verify_pdf, name="verify-pdf"),
    path("projects/<uuid:project_id>/shares/", views.links, name="project-shares"),
    path("projects/<uuid:project_id>/shares/<uuid:link_id>/", views.link_page, name="share-link"),
    path("projects/<uuid:project_id>/shares/<uuid:link_id>/revoke/", views.revoke, name="share-revoke"),
    path(
        "projects/<uuid:project_id>/dossier/<uuid:dossier_id>/share/",
        views.share_dossier,
        name="dossier-share",
    ),
    path(
        "positions/<uuid:position_id>/reports/<uuid:report_id>/share/",
        views.share_report,
        name="report-share",
    ),
]
