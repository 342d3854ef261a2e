from django.urls import include, path

from projects.teams import member_views, views

_of_team = [
    path("", member_views.member_list, name="team"),
    path("settings/", views.team_settings, name="team-settings"),
    path("logo.png", views.logo, name="team-logo"),
    path("invite/", member_views.invite, name="team-invite"),
    path(
        "invitations/<uuid:invitation_id>/revoke/", member_views.revoke_invitation, name="invitation-revoke"
    ),
    path("members/<uuid:member_id>/role/", member_views.change_role, name="member-role"),
    path("members/<uuid:member_id>/remove/", member_views.remove_member, name="member-remove"),
    path(
        "members/<uuid:member_id>/password-link/", member_views.make_reset_link, name="member-password-link"
    ),
]

urlpatterns = [
    path("welcome/", views.claim_first_account, name="first-account"),
    path("teams/", views.teams, name="teams"),
    path("teams/new/", views.new_team, name="team-new"),
    path("teams/<uuid:team_id>/", include(_of_team)),
    path("invitations/<str:token>/", member_views.accept_invitation, name="invitation"),
]
