from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path
from django.views.i18n import set_language

from projects.accounts import views

urlpatterns = [
    path("login/", views.sign_in, name="login"),
    path("logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("language/", login_not_required(set_language), name="set_language"),
    path("password/forgotten/", views.request_reset, name="password-forgotten"),
    path("password/<uidb64>/<str:token>/", views.set_password, name="password-set"),
    path("account/", views.account, name="account"),
    path("account/password/", views.change_password, name="password-change"),
]
